; ModuleID = 'testdata/cases/flow/setjmp.c'
source_filename = "testdata/cases/flow/setjmp.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }

@b = dso_local global i32 0, align 4, !dbg !0
@state = dso_local global ptr null, align 8, !dbg !8
@recover = dso_local global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16, !dbg !11
@a = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fail() #0 !dbg !47 {
  store ptr @b, ptr @state, align 8, !dbg !50
  call void @longjmp(ptr noundef @recover, i32 noundef 1) #4, !dbg !51
  unreachable, !dbg !51
}

; Function Attrs: noreturn nounwind
declare void @longjmp(ptr noundef, i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !52 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store ptr @a, ptr @state, align 8, !dbg !55
  %2 = call i32 @_setjmp(ptr noundef @recover) #5, !dbg !56
  %3 = icmp ne i32 %2, 0, !dbg !56
  br i1 %3, label %4, label %6, !dbg !58

4:                                                ; preds = %0
  %5 = load ptr, ptr @state, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #6, !dbg !61
  store i32 0, ptr %1, align 4, !dbg !62
  br label %7, !dbg !62

6:                                                ; preds = %0
  call void @fail(), !dbg !63
  br label %7, !dbg !64

7:                                                ; preds = %6, %4
  %8 = load i32, ptr %1, align 4, !dbg !64
  ret i32 %8, !dbg !64
}

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { noreturn nounwind }
attributes #5 = { nounwind returns_twice }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!39, !40, !41, !42, !43, !44, !45}
!llvm.ident = !{!46}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/setjmp.c", directory: ".", checksumkind: CSK_MD5, checksum: "c21d50920977ec76cdfa97715e9b2da0")
!4 = !{!5, !0, !8, !11}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "recover", scope: !2, file: !3, line: 7, type: !13, isLocal: false, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_typedef, name: "jmp_buf", file: !14, line: 32, baseType: !15)
!14 = !DIFile(filename: "/usr/include/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "cd7862ae7ed31595227c999638ae74e7")
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 1600, elements: !37)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__jmp_buf_tag", file: !17, line: 26, size: 1600, elements: !18)
!17 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct___jmp_buf_tag.h", directory: "", checksumkind: CSK_MD5, checksum: "56a90a97e853c2bec1d9e290be5e92e4")
!18 = !{!19, !26, !27}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "__jmpbuf", scope: !16, file: !17, line: 32, baseType: !20, size: 512)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "__jmp_buf", file: !21, line: 31, baseType: !22)
!21 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/setjmp.h", directory: "", checksumkind: CSK_MD5, checksum: "80e7796efafaf357b5e64731e4f6ac30")
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !23, size: 512, elements: !24)
!23 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!24 = !{!25}
!25 = !DISubrange(count: 8)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "__mask_was_saved", scope: !16, file: !17, line: 33, baseType: !7, size: 32, offset: 512)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "__saved_mask", scope: !16, file: !17, line: 34, baseType: !28, size: 1024, offset: 576)
!28 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !29, line: 8, baseType: !30)
!29 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!30 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !29, line: 5, size: 1024, elements: !31)
!31 = !{!32}
!32 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !30, file: !29, line: 7, baseType: !33, size: 1024)
!33 = !DICompositeType(tag: DW_TAG_array_type, baseType: !34, size: 1024, elements: !35)
!34 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!35 = !{!36}
!36 = !DISubrange(count: 16)
!37 = !{!38}
!38 = !DISubrange(count: 1)
!39 = !{i32 7, !"Dwarf Version", i32 5}
!40 = !{i32 2, !"Debug Info Version", i32 3}
!41 = !{i32 1, !"wchar_size", i32 4}
!42 = !{i32 8, !"PIC Level", i32 2}
!43 = !{i32 7, !"PIE Level", i32 2}
!44 = !{i32 7, !"uwtable", i32 2}
!45 = !{i32 7, !"frame-pointer", i32 2}
!46 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!47 = distinct !DISubprogram(name: "fail", scope: !3, file: !3, line: 9, type: !48, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!48 = !DISubroutineType(types: !49)
!49 = !{null}
!50 = !DILocation(line: 9, column: 30, scope: !47)
!51 = !DILocation(line: 9, column: 36, scope: !47)
!52 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !53, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!53 = !DISubroutineType(types: !54)
!54 = !{!7}
!55 = !DILocation(line: 12, column: 9, scope: !52)
!56 = !DILocation(line: 13, column: 7, scope: !57)
!57 = distinct !DILexicalBlock(scope: !52, file: !3, line: 13, column: 7)
!58 = !DILocation(line: 13, column: 7, scope: !52)
!59 = !DILocation(line: 14, column: 14, scope: !60)
!60 = distinct !DILexicalBlock(scope: !57, file: !3, line: 13, column: 24)
!61 = !DILocation(line: 14, column: 5, scope: !60)
!62 = !DILocation(line: 15, column: 5, scope: !60)
!63 = !DILocation(line: 17, column: 3, scope: !52)
!64 = !DILocation(line: 18, column: 1, scope: !52)
