; ModuleID = 'testdata/cases/base/union_overlay.c'
source_filename = "testdata/cases/base/union_overlay.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%union.hooks = type { %struct.anon }
%struct.anon = type { ptr, ptr }

@hooks = dso_local global %union.hooks zeroinitializer, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @open_it() #0 !dbg !29 {
  ret void, !dbg !30
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @close_it() #0 !dbg !31 {
  call void @abort() #3, !dbg !32
  unreachable, !dbg !32
}

; Function Attrs: noreturn nounwind
declare void @abort() #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unrelated() #0 !dbg !33 {
  call void @exit(i32 noundef 3) #3, !dbg !34
  unreachable, !dbg !34
}

; Function Attrs: noreturn nounwind
declare void @exit(i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @hook(i32 noundef %0) #0 !dbg !35 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !40, !DIExpression(), !41)
  %3 = load i32, ptr %2, align 4, !dbg !42
  %4 = sext i32 %3 to i64, !dbg !43
  %5 = getelementptr inbounds [2 x ptr], ptr @hooks, i64 0, i64 %4, !dbg !43
  %6 = load ptr, ptr %5, align 8, !dbg !43
  ret ptr %6, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !45 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !51, !DIExpression(), !52)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !53, !DIExpression(), !54)
  store ptr @open_it, ptr @hooks, align 8, !dbg !55
  store ptr @close_it, ptr getelementptr inbounds (%struct.anon, ptr @hooks, i32 0, i32 1), align 8, !dbg !56
  %5 = load i32, ptr %3, align 4, !dbg !57
  %6 = sub nsw i32 %5, 1, !dbg !58
  %7 = call ptr @hook(i32 noundef %6), !dbg !59
  call void @MAYALIAS(ptr noundef %7, ptr noundef @open_it) #4, !dbg !60
  %8 = load i32, ptr %3, align 4, !dbg !61
  %9 = call ptr @hook(i32 noundef %8), !dbg !62
  call void @MAYALIAS(ptr noundef %9, ptr noundef @close_it) #4, !dbg !63
  %10 = load i32, ptr %3, align 4, !dbg !64
  %11 = call ptr @hook(i32 noundef %10), !dbg !65
  call void @NOALIAS(ptr noundef %11, ptr noundef @unrelated) #4, !dbg !66
  ret i32 0, !dbg !67
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hooks", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/union_overlay.c", directory: ".", checksumkind: CSK_MD5, checksum: "f223ef1fc1ba19154e01dfeeed61a4b9")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!6 = !{!0}
!7 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "hooks", file: !3, line: 7, size: 128, elements: !8)
!8 = !{!9, !17}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "named", scope: !7, file: !3, line: 7, baseType: !10, size: 128)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !7, file: !3, line: 7, size: 128, elements: !11)
!11 = !{!12, !16}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "open", scope: !10, file: !3, line: 7, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DISubroutineType(types: !15)
!15 = !{null}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "close", scope: !10, file: !3, line: 7, baseType: !13, size: 64, offset: 64)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "all", scope: !7, file: !3, line: 7, baseType: !18, size: 128)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 128, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 2)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "open_it", scope: !3, file: !3, line: 4, type: !14, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!30 = !DILocation(line: 4, column: 21, scope: !29)
!31 = distinct !DISubprogram(name: "close_it", scope: !3, file: !3, line: 5, type: !14, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!32 = !DILocation(line: 5, column: 23, scope: !31)
!33 = distinct !DISubprogram(name: "unrelated", scope: !3, file: !3, line: 6, type: !14, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!34 = !DILocation(line: 6, column: 24, scope: !33)
!35 = distinct !DISubprogram(name: "hook", scope: !3, file: !3, line: 9, type: !36, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!36 = !DISubroutineType(types: !37)
!37 = !{!5, !38}
!38 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!39 = !{}
!40 = !DILocalVariable(name: "i", arg: 1, scope: !35, file: !3, line: 9, type: !38)
!41 = !DILocation(line: 9, column: 21, scope: !35)
!42 = !DILocation(line: 9, column: 51, scope: !35)
!43 = !DILocation(line: 9, column: 41, scope: !35)
!44 = !DILocation(line: 9, column: 26, scope: !35)
!45 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !46, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!46 = !DISubroutineType(types: !47)
!47 = !{!38, !38, !48}
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !49, size: 64)
!49 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64)
!50 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!51 = !DILocalVariable(name: "argc", arg: 1, scope: !45, file: !3, line: 11, type: !38)
!52 = !DILocation(line: 11, column: 14, scope: !45)
!53 = !DILocalVariable(name: "argv", arg: 2, scope: !45, file: !3, line: 11, type: !48)
!54 = !DILocation(line: 11, column: 27, scope: !45)
!55 = !DILocation(line: 12, column: 20, scope: !45)
!56 = !DILocation(line: 13, column: 21, scope: !45)
!57 = !DILocation(line: 14, column: 17, scope: !45)
!58 = !DILocation(line: 14, column: 22, scope: !45)
!59 = !DILocation(line: 14, column: 12, scope: !45)
!60 = !DILocation(line: 14, column: 3, scope: !45)
!61 = !DILocation(line: 15, column: 17, scope: !45)
!62 = !DILocation(line: 15, column: 12, scope: !45)
!63 = !DILocation(line: 15, column: 3, scope: !45)
!64 = !DILocation(line: 16, column: 16, scope: !45)
!65 = !DILocation(line: 16, column: 11, scope: !45)
!66 = !DILocation(line: 16, column: 3, scope: !45)
!67 = !DILocation(line: 17, column: 1, scope: !45)
