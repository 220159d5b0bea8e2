; ModuleID = 'testdata/cases/base/flexible_array.c'
source_filename = "testdata/cases/base/flexible_array.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.vec = type { ptr, i64, [0 x ptr] }

@item = dso_local global i32 0, align 4, !dbg !0
@owner = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, i64 noundef %1) #0 !dbg !16 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !33, !DIExpression(), !34)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !35, !DIExpression(), !36)
  %5 = load ptr, ptr %3, align 8, !dbg !37
  %6 = getelementptr inbounds %struct.vec, ptr %5, i32 0, i32 2, !dbg !38
  %7 = load i64, ptr %4, align 8, !dbg !39
  %8 = getelementptr inbounds [0 x ptr], ptr %6, i64 0, i64 %7, !dbg !37
  store ptr @item, ptr %8, align 8, !dbg !40
  ret void, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !42 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !48, !DIExpression(), !49)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !50, !DIExpression(), !51)
    #dbg_declare(ptr %5, !52, !DIExpression(), !53)
  %6 = call noalias ptr @malloc(i64 noundef 80) #3, !dbg !54
  store ptr %6, ptr %5, align 8, !dbg !53
  %7 = load ptr, ptr %5, align 8, !dbg !55
  %8 = getelementptr inbounds %struct.vec, ptr %7, i32 0, i32 0, !dbg !56
  store ptr @owner, ptr %8, align 8, !dbg !57
  %9 = load ptr, ptr %5, align 8, !dbg !58
  %10 = load i32, ptr %3, align 4, !dbg !59
  %11 = add nsw i32 %10, 4, !dbg !60
  %12 = sext i32 %11 to i64, !dbg !59
  call void @set(ptr noundef %9, i64 noundef %12), !dbg !61
  %13 = load ptr, ptr %5, align 8, !dbg !62
  %14 = getelementptr inbounds %struct.vec, ptr %13, i32 0, i32 2, !dbg !63
  %15 = getelementptr inbounds [0 x ptr], ptr %14, i64 0, i64 5, !dbg !62
  %16 = load ptr, ptr %15, align 8, !dbg !62
  call void @MAYALIAS(ptr noundef %16, ptr noundef @item) #4, !dbg !64
  %17 = load ptr, ptr %5, align 8, !dbg !65
  %18 = getelementptr inbounds %struct.vec, ptr %17, i32 0, i32 0, !dbg !66
  %19 = load ptr, ptr %18, align 8, !dbg !66
  call void @NOALIAS(ptr noundef %19, ptr noundef @item) #4, !dbg !67
  ret i32 0, !dbg !68
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "item", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/flexible_array.c", directory: ".", checksumkind: CSK_MD5, checksum: "ffbdb869f76f908a1481e866007d42a8")
!4 = !{!5, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "owner", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!17 = !DISubroutineType(types: !18)
!18 = !{null, !19, !25}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "vec", file: !3, line: 4, size: 128, elements: !21)
!21 = !{!22, !24, !28}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "owner", scope: !20, file: !3, line: 4, baseType: !23, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !20, file: !3, line: 4, baseType: !25, size: 64, offset: 64)
!25 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !26, line: 18, baseType: !27)
!26 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!27 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !20, file: !3, line: 4, baseType: !29, offset: 128)
!29 = !DICompositeType(tag: DW_TAG_array_type, baseType: !23, elements: !30)
!30 = !{!31}
!31 = !DISubrange(count: -1)
!32 = !{}
!33 = !DILocalVariable(name: "v", arg: 1, scope: !16, file: !3, line: 7, type: !19)
!34 = !DILocation(line: 7, column: 27, scope: !16)
!35 = !DILocalVariable(name: "i", arg: 2, scope: !16, file: !3, line: 7, type: !25)
!36 = !DILocation(line: 7, column: 37, scope: !16)
!37 = !DILocation(line: 7, column: 42, scope: !16)
!38 = !DILocation(line: 7, column: 45, scope: !16)
!39 = !DILocation(line: 7, column: 51, scope: !16)
!40 = !DILocation(line: 7, column: 54, scope: !16)
!41 = !DILocation(line: 7, column: 63, scope: !16)
!42 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !43, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!43 = !DISubroutineType(types: !44)
!44 = !{!7, !7, !45}
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !46, size: 64)
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!47 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!48 = !DILocalVariable(name: "argc", arg: 1, scope: !42, file: !3, line: 9, type: !7)
!49 = !DILocation(line: 9, column: 14, scope: !42)
!50 = !DILocalVariable(name: "argv", arg: 2, scope: !42, file: !3, line: 9, type: !45)
!51 = !DILocation(line: 9, column: 27, scope: !42)
!52 = !DILocalVariable(name: "v", scope: !42, file: !3, line: 10, type: !19)
!53 = !DILocation(line: 10, column: 15, scope: !42)
!54 = !DILocation(line: 10, column: 19, scope: !42)
!55 = !DILocation(line: 11, column: 3, scope: !42)
!56 = !DILocation(line: 11, column: 6, scope: !42)
!57 = !DILocation(line: 11, column: 12, scope: !42)
!58 = !DILocation(line: 12, column: 7, scope: !42)
!59 = !DILocation(line: 12, column: 10, scope: !42)
!60 = !DILocation(line: 12, column: 15, scope: !42)
!61 = !DILocation(line: 12, column: 3, scope: !42)
!62 = !DILocation(line: 13, column: 12, scope: !42)
!63 = !DILocation(line: 13, column: 15, scope: !42)
!64 = !DILocation(line: 13, column: 3, scope: !42)
!65 = !DILocation(line: 14, column: 11, scope: !42)
!66 = !DILocation(line: 14, column: 14, scope: !42)
!67 = !DILocation(line: 14, column: 3, scope: !42)
!68 = !DILocation(line: 15, column: 1, scope: !42)
